package igs.verify.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Something that answers requests: a program, a file of replies, or Java code. */
@FunctionalInterface
public interface Responder extends AutoCloseable {
    /** Returns the reply to {@code op} and its arguments. Whatever the other side does, this returns. */
    Reply ask(String id, ObjectNode request);

    /** Says why nothing but {@link Reply.Missing} has come back. */
    default String silence() {
        return "no request got a usable reply";
    }

    /** Ends whatever was started to get replies. */
    @Override
    default void close() {}
}
