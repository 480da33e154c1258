package org.hinan.system.walks;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.locationtech.jts.geom.Coordinate;

/** A resident with a phone, whose GPS is some metres out. */
final class Walker {
    private static final double NOISE_METRES = 4;

    final String profile;
    final boolean needs;
    Coordinate at;
    String heading;
    Object previous;

    private final boolean registers;
    private final String person;
    private Api registered;

    Walker(String person, Coordinate at, String profile, boolean needs, boolean registers) {
        this.person = person;
        this.at = at;
        this.profile = profile;
        this.needs = needs;
        this.registers = registers;
    }

    boolean canUse(RiverTown.Street street) {
        return !street.steps() || !profile.equals("wheelchair");
    }

    /** Those who register first look at their shelter, as on the evacuee page. */
    Api.Answer ask(LiveHamlet town, Random random) {
        Object fix = Hamlet.point(at.x + noise(random), at.y + noise(random));
        if (registered != null) {
            return registered.send("PATCH", LiveHamlet.ME, Map.of("position", fix));
        }
        Map<String, Object> request = new HashMap<>(Map.of("position", fix, "profile", profile, "needs", needs));
        request.put("heading", heading);
        request.put("previous", previous);
        if (!registers || heading == null) {
            request.put("person", person);
            return town.phones().post(town.open("/my-shelter"), request);
        }
        Api.Answer answer = town.phones().post(town.open("/evacuees"), request);
        if (answer.status() == 201) {
            registered = town.phones().withKey(answer.expect(201).path("token").asString());
        }
        return answer;
    }

    private static double noise(Random random) {
        return NOISE_METRES * Math.max(-2, Math.min(2, random.nextGaussian()));
    }

    @Override
    public String toString() {
        return "%s (%s, needs %s, registers %s) at %.1f, %.1f heading for %s"
                .formatted(person, profile, needs, registers, at.x, at.y, heading);
    }
}
