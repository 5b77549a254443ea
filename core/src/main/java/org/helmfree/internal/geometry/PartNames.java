package org.helmfree.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.ProblemException;
import org.helmfree.internal.text.Spelling;

/** The rules for the names that users give to outlines and their parts. */
public final class PartNames {
    private PartNames() {}

    /** The name in lower case, unless it is unfit. */
    public static String checked(String name) {
        if (name.isBlank() || name.contains(".")) {
            throw new ProblemException("name", "\"" + name + "\" cannot name a part", "give a word without a dot");
        }
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** The fault of a name that selects nothing. A hole's part that lacks its hole's name is pointed out. */
    public static ProblemException unknown(String key, String typed, List<String> known) {
        String fault = "the boundary has no part \"" + typed + "\"";
        List<String> plain = new ArrayList<>();
        for (String name : known) {
            if (name.startsWith("hole")
                    && !name.startsWith("holes")
                    && name.endsWith("." + typed.toLowerCase(Locale.ROOT))) {
                return new ProblemException(key, fault, "did you mean \"" + name + "\"?");
            }
            if (!name.startsWith("outer.") && !name.startsWith("holes.")) {
                plain.add(name);
            }
        }
        return new ProblemException(key, fault, Spelling.advice(typed, plain, "parts"));
    }

    /** The fault of a name that another part has. */
    public static ProblemException taken(String key, String name) {
        return new ProblemException(key, "\"" + name + "\" already names another part", "choose another name");
    }

    /** Whether a name is one that domains give to their outlines and holes. */
    public static boolean isRole(String name) {
        return name.equals("outer") || name.equals("holes") || isNumbered(name, "hole");
    }

    /** Whether a name is a word followed by digits, such as {@code hole2}. */
    public static boolean isNumbered(String name, String word) {
        boolean numbered = name.startsWith(word) && name.length() > word.length();
        for (int i = word.length(); numbered && i < name.length(); i++) {
            numbered = Character.isDigit(name.charAt(i));
        }
        return numbered;
    }
}
