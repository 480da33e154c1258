package org.hinan.shelter.guide;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;

/**
 * Which shelter one party is told. The first of these that is open to it, within reach and has room is the answer:
 *
 * <ol>
 *   <li>the shelter that it was last told;
 *   <li>the one that it stands at;
 *   <li>for a party with needs, a welfare shelter;
 *   <li>the plan's shelter for where it is;
 *   <li>the nearest.
 * </ol>
 *
 * The second comes before the first, or before a party's own seat in the plan, only if that takes no place which the
 * plan has promised to someone else.
 */
public final class ShelterRule {

    /** Someone with no more than this left to walk along the roads is at the shelter. */
    private static final double DOORSTEP_METRES = 30;

    /** A wheelchair keeps the walkers' shelter unless its way is longer than theirs by this share, and these metres. */
    private static final double DETOUR_SHARE = 0.25;

    private static final double DETOUR_METRES = 100;

    /** Among closures, a way is too long if it is this many times the straight line and these metres more. */
    private static final double LONG_WAY_FACTOR = 2;

    private static final double LONG_WAY_METRES = 500;

    private final Edition edition;
    private final Guide guide;
    private final Standpoint here;
    private final Seeker seeker;

    public ShelterRule(Edition edition, Guide guide, Standpoint here, Seeker seeker) {
        this.edition = edition;
        this.guide = guide;
        this.here = here;
        this.seeker = seeker;
    }

    /** If all are full, it is one of them all the same. Empty if none can be reached. */
    public Optional<Choice> choose() {
        String heading = seeker.heading();
        if (heading == null) {
            return afresh();
        }
        Optional<Choice> onward = guide.shelter(heading)
                .filter(shelter -> shelter.admits(seeker.needs()))
                .flatMap(this::onwardTo);
        if (onward.isPresent() && seeker.hasRoomIn(onward.get().shelter())) {
            return stopShortOf(heading)
                    .map(choice -> choice.after(Change.AT_SHELTER))
                    .or(() -> onward);
        }
        return afresh().map(other -> other.notice() == Notice.ALL_FULL && onward.isPresent()
                ? onward.get().with(Notice.ALL_FULL)
                : other.with(other.notice() == Notice.DIVERTED ? null : other.notice())
                        .after(whyNot(heading, other.shelter())));
    }

    /** Why the party is now told one shelter, when it was last told another, whose id is null if it is gone. */
    public Change whyNot(@Nullable String told, Shelter instead) {
        Shelter shelter = guide.shelter(told).orElse(null);
        if (shelter == null) {
            return Change.CLOSED;
        }
        if (!shelter.admits(seeker.needs())) {
            return Change.WELFARE;
        }
        if (guide.onward(here, shelter, List.of()).isEmpty()) {
            return Change.CUT_OFF;
        }
        if (!seeker.hasRoomIn(shelter)) {
            return Change.FULL;
        }
        return atHand(instead::equals).isPresent() ? Change.AT_SHELTER : Change.REASSIGNED;
    }

    /** Another shelter that the party stands at, and may stay in although it is heading for one that has room. */
    public Optional<Choice> stopShortOf(String heading) {
        boolean toWelfare = guide.shelter(heading).filter(Shelter::welfare).isPresent();
        return atHand(shelter -> !shelter.id().equals(heading)
                        && seeker.canEnter(shelter)
                        && (shelter.welfare() || !toWelfare)
                        && hasSparePlaces(shelter))
                .filter(other -> atHand(shelter -> shelter.id().equals(heading)).isEmpty());
    }

    private boolean hasSparePlaces(Shelter shelter) {
        return !guide.isPlanned(shelter) || seeker.rooms().plan().spareIn(shelter) >= seeker.size();
    }

    private Optional<Choice> onwardTo(Shelter shelter) {
        return atHand(shelter::equals).or(() -> guide.toward(shelter, here, seeker));
    }

    private Optional<Choice> afresh() {
        Catchments.Lot lot = guide.lotOf(here, seeker);
        return (seeker.needs() ? toWelfare(lot) : Optional.<Choice>empty())
                .or(() -> atHand(shelter -> seeker.canEnter(shelter) && (!lot.named() || hasSparePlaces(shelter))))
                .or(() -> asPlanned(lot))
                .or(() -> atHand(seeker::canEnter))
                .or(() -> guide.nearest(here, seeker::canEnter)
                        .map(choice -> choice.with(requireNonNullElse(lot.notice(), Notice.DIVERTED))))
                .or(() -> guide.nearest(here, shelter -> shelter.admits(seeker.needs()))
                        .map(choice -> choice.with(Notice.ALL_FULL)));
    }

    /** Empty if the plan, which knew of the party's needs, had to give it an ordinary shelter, and that has room. */
    private Optional<Choice> toWelfare(Catchments.Lot lot) {
        Predicate<Shelter> suits = shelter -> shelter.welfare() && seeker.hasRoomIn(shelter);
        Optional<Choice> planned = lot.needs() ? asPlanned(lot) : Optional.empty();
        return atHand(suits)
                .or(() -> planned.isPresent()
                        ? planned.filter(choice -> choice.shelter().welfare())
                        : guide.nearest(here, suits));
    }

    private Optional<Choice> asPlanned(Catchments.Lot lot) {
        return guide.asPlanned(here, lot, seeker::canEnter)
                .map(choice -> lot.mode() == guide.mode()
                        ? choice.with(lot.notice())
                        : withoutDetour(choice.with(lot.notice())))
                .map(this::withoutLastResort)
                .map(choice -> lot.named() ? choice : withoutLongWay(choice));
    }

    /** The plan may not have known of the closures that make this way so long. */
    private Choice withoutLongWay(Choice planned) {
        double metres = planned.walk().length();
        if (!guide.hasClosures() || metres <= LONG_WAY_FACTOR * guide.straightMetres(planned) + LONG_WAY_METRES) {
            return planned;
        }
        return nearestLike(planned.shelter())
                .filter(nearest -> LONG_WAY_FACTOR * nearest.walk().length() < metres)
                .map(nearest -> nearest.with(Notice.LONG_WAY))
                .orElse(planned);
    }

    /** The plan may have had no room left on this side of a ford, and there may be some now. */
    private Choice withoutLastResort(Choice planned) {
        if (!guide.takesLastResort(planned)) {
            return planned;
        }
        return nearestLike(planned.shelter())
                .filter(nearest -> !guide.takesLastResort(nearest))
                .map(nearest -> nearest.with(Notice.SAFER_WAY))
                .orElse(planned);
    }

    private Optional<Choice> nearestLike(Shelter planned) {
        return guide.nearest(here, shelter -> seeker.canEnter(shelter) && shelter.welfare() == planned.welfare());
    }

    /** The plan chose this shelter for people on foot. */
    private Choice withoutDetour(Choice planned) {
        Guide onFoot = edition.guide(Mode.WALK);
        double walked = onFoot.locate(here.snap().point())
                .flatMap(start -> onFoot.shelter(planned.shelter().id())
                        .flatMap(shelter -> onFoot.onward(start, shelter, List.of())))
                .map(choice -> choice.walk().length())
                .orElse(0.0);
        if (planned.walk().length() <= walked * (1 + DETOUR_SHARE) + DETOUR_METRES) {
            return planned;
        }
        return nearestLike(planned.shelter())
                .map(nearest ->
                        nearest.with(nearest.shelter().equals(planned.shelter()) ? planned.notice() : Notice.STEP_FREE))
                .orElse(planned);
    }

    /** Someone who is nearer to a shelter than to any road is not led out to the road and back. */
    private Optional<Choice> atHand(Predicate<Shelter> eligible) {
        for (NearbyShelters.Nearby near : guide.around(here)) {
            if (eligible.test(near.shelter())) {
                Optional<Choice> way = near.metres() < here.nearest().distanceMetres()
                                && guide.isOnSideOf(near.shelter(), here)
                        ? Optional.of(guide.inside(near.shelter()))
                        : guide.onward(here, near.shelter(), List.of())
                                .filter(choice ->
                                        choice.walk().length() - choice.walk().offRoad() <= DOORSTEP_METRES);
                if (way.isPresent()) {
                    return way;
                }
            }
        }
        return Optional.empty();
    }
}
