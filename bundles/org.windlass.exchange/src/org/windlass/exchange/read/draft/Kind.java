package org.windlass.exchange.read.draft;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a point, line or polygon of a source stands for. */
public enum Kind {
    SUBSTATION(
            "substations?|sub station|sub|oss|osp|ohvs|ss|uw|umspannwerke?|subestacion|subestacao|poste|transformer"),
    JUNCTION("junctions?"),
    /** Something on the site that takes no cable, such as a met mast. */
    OTHER("masts?|metmast|met tower|met station|lidar|buoys?|grid connection|landfall|export"),
    LINK("links?|cables?|feeders?|strings?"),
    OBSTACLE("obstacles?|exclusions?|excluded|no go|nogo|keep out|keepout|wrecks?|wetlands?|restricted|avoid"),
    BOUNDARY("boundary|boundaries|lease|border|extents?|perimeter"),
    ZONE("zones?"),
    TURBINE("turbines?|windturbines?|wtgs?|wt|wea|wka|wec|aerogenerador|aerogerador|eoliennes?"),
    /** The source does not say. */
    UNKNOWN("(?!)");

    private final Pattern words;

    Kind(String words) {
        this.words = Pattern.compile("\\b(?:" + words + ")\\b");
    }

    /** The first of some kinds that a label such as "Offshore Substation" or "OSS1" has a word for. */
    public static Kind named(String label, Kind... among) {
        String words = Labels.words(label);
        return Stream.of(among)
                .filter(kind -> kind.words.matcher(words).find())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** The kind of point that a label names. */
    public static Kind ofPoint(String label) {
        Kind kind = named(label, SUBSTATION, JUNCTION, OTHER, TURBINE);
        // "Turbines and substation" says nothing of any one point.
        return kind != TURBINE && named(label, TURBINE) == TURBINE ? UNKNOWN : kind;
    }

    /** The kind of polygon that a label names. */
    public static Kind ofArea(String label) {
        return named(label, OBSTACLE, BOUNDARY);
    }

    /** Whether a label says only what kind of point something is, and so names no type of turbine. */
    public static boolean isWord(String label) {
        String words = Labels.words(label).replaceFirst("^wind ", "");
        return TURBINE.words.matcher(words).matches()
                || SUBSTATION.words.matcher(words).matches();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
