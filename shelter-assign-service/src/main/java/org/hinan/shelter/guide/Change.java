package org.hinan.shelter.guide;

import org.hinan.network.walk.Language;

/** Why a party is told another shelter than last time. */
public enum Change {
    CLOSED(
            "The shelter that you were heading for is closed, or is not safe now. Go to this one instead.",
            "向かっていた避難所は閉鎖されたか、現在は安全ではありません。こちらの避難所へ向かってください。"),
    FULL(
            "The shelter that you were heading for has no room left. Go to this one instead.",
            "向かっていた避難所は満員になりました。こちらの避難所へ向かってください。"),
    CUT_OFF(
            "No open way leads to the shelter that you were heading for. Go to this one instead.",
            "向かっていた避難所へ通れる道がありません。こちらの避難所へ向かってください。"),
    WELFARE(
            "The shelter that you were heading for is kept for people who need care. Go to this one instead.",
            "向かっていた避難所は要配慮者のための福祉避難所です。こちらの避難所へ向かってください。"),
    AT_SHELTER("You are at another open shelter, and it has room. Stay here.", "別の開設中の避難所に着いており、空きがあります。ここにとどまってください。"),
    REASSIGNED(
            "Your shelter has changed, because the town has a new plan or you are far from your route.",
            "避難計画が更新されたか、経路から大きく離れたため、避難先が変わりました。");

    private final String english;
    private final String japanese;

    Change(String english, String japanese) {
        this.english = english;
        this.japanese = japanese;
    }

    public String in(Language language) {
        return language.pick(english, japanese);
    }
}
