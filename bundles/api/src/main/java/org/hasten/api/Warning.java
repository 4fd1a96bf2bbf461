package org.hasten.api;

/**
 * Something that the reader of a result must know.
 *
 * @param code stable and in {@code snake_case}, for programs
 * @param message in plain words, with what would help
 */
public record Warning(String code, String message) {}
