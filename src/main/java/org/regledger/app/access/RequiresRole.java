package org.regledger.app.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Who may call a route of the API. A route without it is for admins alone. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface RequiresRole {
    Role value();

    /**
     * Opens a route with no {@code {firm}} in its path to callers who are limited to some firms. The route must then
     * show no firm's data, or keep to {@link Caller#sees}.
     */
    boolean keepsToFirms() default false;
}
