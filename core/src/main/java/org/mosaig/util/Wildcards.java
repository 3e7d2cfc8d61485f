package org.mosaig.util;

/** Patterns of names, in which {@code *} is any text and {@code ?} any one character. */
public final class Wildcards {
    private Wildcards() {}

    /** Brackets are plain text, as in the bit of a bus. Costs at most the product of the two lengths. */
    public static boolean matches(String pattern, String name) {
        return matches(pattern, name, false);
    }

    /** Also takes classes of characters, as a shell does: {@code [124]}, {@code [a-f]}, and {@code [!0]} or {@code [^0]}. */
    public static boolean matchesWithClasses(String pattern, String name) {
        return matches(pattern, name, true) || (pattern.contains("[") && matches(pattern, name, false));
    }

    private static boolean matches(String pattern, String name, boolean hasClasses) {
        int at = 0;
        int star = -1;
        int resume = 0;
        for (int next = 0; next < name.length(); ) {
            int end = hasClasses && pattern.startsWith("[", at) ? Math.max(at, pattern.indexOf(']', at + 2)) : at;
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                star = at++;
                resume = next;
            } else if (at < pattern.length() && accepts(pattern, at, end, name.charAt(next))) {
                at = end + 1;
                next++;
            } else if (star >= 0) {
                at = star + 1;
                next = ++resume;
            } else {
                return false;
            }
        }
        return pattern.chars().skip(at).allMatch(c -> c == '*');
    }

    /** Whether the element from {@code first} to {@code last}, a character or a class in brackets, stands for {@code c}. */
    private static boolean accepts(String pattern, int first, int last, char c) {
        if (first == last) {
            return pattern.charAt(first) == '?' || pattern.charAt(first) == c;
        }
        boolean isNegated = pattern.charAt(first + 1) == '!' || pattern.charAt(first + 1) == '^';
        int at = first + (isNegated ? 2 : 1);
        while (at < last) {
            int upper = at + 2 < last && pattern.charAt(at + 1) == '-' ? at + 2 : at;
            if (pattern.charAt(at) <= c && c <= pattern.charAt(upper)) {
                return !isNegated;
            }
            at = upper + 1;
        }
        return isNegated;
    }
}
