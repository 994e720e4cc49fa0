package org.regledger.app.web.page;

import jakarta.servlet.http.HttpSession;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The last few things that a session has put by, such as decisions awaiting confirmation. */
public final class SessionStore<T> {
    private final Class<T> type;
    private final int most;

    private record Things(Map<String, Object> byId) {}

    public SessionStore(Class<T> type, int most) {
        this.type = type;
        this.most = most;
    }

    /** Keeps it, in place of the oldest if there is no room, and gives its id. */
    public String put(HttpSession session, T thing) {
        String id = UUID.randomUUID().toString();
        synchronized (this) {
            Map<String, Object> things = things(session);
            things.put(id, thing);
            if (things.size() > most) {
                things.remove(things.keySet().iterator().next());
            }
        }
        return id;
    }

    public synchronized Optional<T> find(HttpSession session, String id) {
        return Optional.ofNullable(things(session).get(id)).map(type::cast);
    }

    private Map<String, Object> things(HttpSession session) {
        if (session.getAttribute(type.getName()) instanceof Things kept) {
            return kept.byId();
        }
        Things fresh = new Things(new LinkedHashMap<>());
        session.setAttribute(type.getName(), fresh);
        return fresh.byId();
    }
}
