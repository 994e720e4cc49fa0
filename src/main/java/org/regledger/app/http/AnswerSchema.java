package org.regledger.app.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a route of the API answers with when it succeeds, for the OpenAPI description. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface AnswerSchema {
    /** The name of a schema in {@code answers.yaml}, or else a media type. */
    String value();

    int[] statuses() default 200;
}
