@import org.regledger.app.proof.Audit
@import org.regledger.app.proof.StoredCheckpoint
@import org.regledger.app.proof.Verification
@import org.regledger.app.web.log.LedgerLog
@import org.regledger.app.web.log.LogLines
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param LedgerLog page
@template.layout.page(visit = visit, title = "Log", part = "Log", content = @`
  <div class="title">
    <h1>Log</h1>
    @if(page.audit().isPresent())
      <div class="actions">
        <a class="button" href="/log/checkpoint" title="A few signed lines to keep, which later prove that nothing was altered">Signed checkpoint</a>
        <a class="button" href="/log/bundle" title="Every event, document and report, signed, as a zip">Audit bundle</a>
        <button class="primary" form="verify">Verify now</button>
      </div>
    @endif
  </div>
  @if(page.audit().isEmpty())
    <p class="quiet">Verification covers every firm in the ledger, so it needs a token that is not limited to some.</p>
  @else
    !{Audit.Status audit = page.audit().get();}
    @if(audit.fault().isPresent())
      <p class="notice fail" role="alert"><span class="status fail">The ledger cannot be signed.</span> ${audit.fault().get()}</p>
    @endif
    @if(page.verification().isEmpty())
      <p class="notice">The ledger has not been verified since this server started. Verifying hashes every event again, and replays every firm.</p>
    @else
      !{Verification last = page.verification().get();}
      !{long verified = last.checkpoint().map(checkpoint -> checkpoint.size()).orElse(0L);}
      @if(last.passed())
        <p class="notice pass" role="status">
          <span class="status pass">Verified</span> up to position ${verified}, at ${LogLines.time(last.madeAt())}.
          @if(verified < visit.head())What has been recorded since, up to position ${visit.head()}, is not covered.@endif
        </p>
      @else
        <p class="notice fail" role="alert">
          <span class="status fail">Verification failed</span> at ${LogLines.time(last.madeAt())}.
          @if(last.firstBadPosition().isPresent())The first bad position is ${last.firstBadPosition().getAsLong()}.@endif
        </p>
      @endif
    @endif
    @if(audit.latest().isPresent())
      !{StoredCheckpoint signed = audit.latest().get();}
      <dl class="facts">
        <dt>Last signed</dt><dd>Position ${signed.checkpoint().size()}, at ${LogLines.time(signed.storedAt())}</dd>
        <dt>Root hash</dt><dd><code>${signed.checkpoint().root()}</code></dd>
        <dt>Public key</dt><dd><code>${signed.key().toString()}</code></dd>
      </dl>
    @endif
    <form class="form screen-only" id="verify" method="post" action="${visit.to("/log/verify").href()}">
      @template.layout.csrf(visit.csrf())
      <details>
        <summary>Verify against what you kept<span>This also catches someone who holds the ledger's signing key.</span></summary>
        <div class="inside controls">
          <div class="field whole-row"><label for="checkpoint">An earlier checkpoint</label><textarea id="checkpoint" name="checkpoint" spellcheck="false"></textarea></div>
          <div class="field whole-row"><label for="key">The public key that you trust</label><textarea id="key" name="key" spellcheck="false"></textarea></div>
          <div><button>Verify against these</button></div>
        </div>
      </details>
    </form>
    @template.layout.blocks(visit, page.findings())
  @endif
  @template.layout.blocks(visit, page.log())
`)
