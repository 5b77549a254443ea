package org.helmfree.app.trial;

import java.util.List;
import java.util.function.BiFunction;

/** The kinds of problem on which a small residual can hide a large error. */
enum Kind {
    NECK,
    DOOR,
    HAIRPIN,
    OFFSET,
    INSULATED,
    WINDOW,
    NARROW,
    REACTION;

    /** A family that is listed twice is drawn twice as often. */
    Specimen draw(Dice dice, Pose pose) {
        List<BiFunction<Dice, Pose, Specimen>> families = switch (this) {
            case NECK -> List.of(StoredParts.of("neck"), StoredParts.of("neck"), ClosedForms::gap);
            case DOOR -> List.of(StoredParts.of("door"));
            case HAIRPIN -> List.of(StoredParts.of("hairpin"), StoredParts.of("hairpin"), ClosedForms::splitRing);
            case OFFSET -> List.of(ClosedForms::fin);
            case INSULATED ->
                List.of(StoredParts.of("insulated"), StoredParts.of("insulated"), ClosedForms::laggedDisc);
            case WINDOW -> List.of(StoredParts.of("window"), ClosedForms::escape);
            case NARROW ->
                List.of(
                        NarrowData::heater,
                        NarrowData::heater,
                        NarrowData::hotRim,
                        NarrowData::spot,
                        NarrowData::pulse,
                        NarrowData::hotSpot);
            case REACTION ->
                List.of(
                        StoredParts.of("reaction"),
                        StoredParts.of("reaction"),
                        StoredParts.of("patch"),
                        ClosedForms::weakSink,
                        ClosedForms::slowDecay,
                        ClosedForms::logistic);
        };
        return families.get(dice.below(families.size())).apply(dice, pose);
    }
}
