package org.hinan.shelter.guide;

import org.hinan.network.walk.Language;

/** Why an instruction is not simply a place under the plan. */
public enum Notice {
    TOO_FEW_PLANNED(
            "The plan has too few places for the people here, so this shelter may be full.",
            "この付近は計画上の収容人数が足りないため、避難所が満員の場合があります。"),
    DIVERTED(
            "The planned shelter is closed, full or cut off. This is the nearest open one.",
            "計画上の避難所は閉鎖中、満員、または到達できません。最寄りの開設中の避難所へ案内します。"),
    NO_DISTRICT(
            "The plan gives this place no shelter of its own. This is the nearest open one.",
            "この場所には計画上の避難所が指定されていません。最寄りの開設中の避難所へ案内します。"),
    STEP_FREE(
            "The planned shelter is a long way round by wheelchair. This is the nearest open one.",
            "計画上の避難所へは車いすでは大きく遠回りになります。最寄りの開設中の避難所へ案内します。"),
    SAFER_WAY(
            "The only way to the planned shelter is a doubtful one, such as a ford. This is the nearest open one.",
            "計画上の避難所へは、浅瀬など通れるか不確かな道しかありません。最寄りの開設中の避難所へ案内します。"),
    LONG_WAY(
            "The way to the planned shelter is now a very long one. This is the nearest open one.",
            "計画上の避難所へは大きく遠回りになります。最寄りの開設中の避難所へ案内します。"),
    AT_BARRIER(
            "A road is closed right beside you. Do not pass the closure. If this route leads into it, walk 30 m back and update.",
            "すぐそばに通行止めがあります。通行止めを越えないでください。経路が通行止めに向かう場合は、30mほど戻って更新してください。"),

    NOT_WELFARE(
            "This is not a welfare shelter. Tell its staff what care you need.", "ここは福祉避難所ではありません。必要な支援を係員に伝えてください。"),
    ALL_FULL(
            "Every shelter that you can reach is full. Go to this one all the same, and follow its staff.",
            "到達できる避難所はすべて満員です。この避難場所へ向かい、係員の指示に従ってください。"),
    NOT_HELD(
            "No place is held for you, but the shelter is not known to be full. Go there.",
            "予約は確保されていませんが、満員の情報はありません。この避難所へ向かってください。"),
    CHANGED_UNSEEN(
            "Your shelter was changed while you were on the way, so your arrival was not recorded. Follow this instruction.",
            "移動中に避難先が変更されたため、到着は記録されていません。この案内に従ってください。");

    private final String english;
    private final String japanese;

    Notice(String english, String japanese) {
        this.english = english;
        this.japanese = japanese;
    }

    boolean meansFull() {
        return this == TOO_FEW_PLANNED || this == ALL_FULL;
    }

    public String in(Language language) {
        return language.pick(english, japanese);
    }
}
