package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Mobility;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Welfare shelters, addresses and telephones, and the profiles and needs of parties. */
class CareTablesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "welfare, true, true",
        "welfare, false, false",
        "Special needs shelter, yes, true",
        "指定福祉避難所, ○, true",
        "福祉避難所の指定, 有, true",
        "福祉避難所, ×, false",
        "福祉避難所, -, false",
        "種別, 福祉避難所, true",
        "種別, 福祉避難所、二次避難所, true",
        "種別, 指定避難所（福祉避難所を除く）, false",
        "種別, 避難所、福祉避難所, false",
        "種別, 指定避難所（福祉避難室併設）, false",
        "区分, 福祉, true",
        "区分, 一般, false",
        "kind, welfare, true",
        "kind, non-welfare shelter, false",
        "備考, 福祉避難所, true",
        "備考, 福祉避難所（廃止）, false",
        "備考, 福祉避難所への移送あり, false",
        "受入対象者, 高齢者・障害者, true",
        "受入対象者, 在校生, true",
        "受入対象者, 一般の避難所で生活できない要配慮者, true",
        "受入対象者, 高齢者（重度の方を除く）, true",
        "受入対象者, 一般、要配慮者, false",
        "受入対象者, 要配慮者以外, false",
        "受入対象者, 地区住民, false",
        "受入対象者, 制限なし, false",
        "名称, さくら苑（福祉避難所）, true",
        "名称, 総合福祉センター, false"
    })
    void readsWhetherAShelterIsForPeopleWithNeeds(String header, String cell, boolean welfare) {
        assertThat(shelters("lon,lat,%s\n139,35,%s\n".formatted(header, cell)).items())
                .extracting(Shelter::welfare)
                .containsExactly(welfare);
    }

    @Test
    void aMarkOutweighsANameAndAnUnclearOneCostsOnlyItsCell() {
        Layer<Shelter> layer = shelters("name,lon,lat,welfare\n旧福祉避難所,139,35,false\nB,139,35,perhaps\n");

        assertThat(layer.items()).extracting(Shelter::welfare).containsExactly(false, false);
        assertThat(layer.report().warnings()).anyMatch(warning -> warning.matches(".*'isWelfare'.*\\(row 3\\)\\."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "address,phone | 1 High St,+1 555 0100 | 1 High St | +1 555 0100",
                "メールアドレス,FAX番号,所在地,電話番号 | a@example.org,03-0000-0002,本町１－２,03-0000-0001 | 本町１－２ | 03-0000-0001",
                "管理者住所,担当者電話,施設の住所,連絡先（TEL） | 北町9,090-0000-0000,本町1,03-0000-0001 | 本町1 | 03-0000-0001",
                "所在地_市区町村,所在地_町字,所在地_番地以下,電話 | 港市,本町,1-2,- | 港市本町1-2 |",
                "addr:street,addr:housenumber,contact:phone | High St,1,5550100 | 1 High St | 5550100",
                "指定避難所との住所同一,公衆電話,Email address | 1,○,a@example.org | |"
            })
    void readsAnAddressAndATelephone(String headers, String cells, String address, String phone) {
        assertThat(shelters("lon,lat,%s\n139,35,%s\n".formatted(headers, cells)).items())
                .extracting(Shelter::address, Shelter::phone)
                .containsExactly(tuple(address, phone));
    }

    @ParameterizedTest
    @CsvSource({
        "profile, wheelchair, WHEELCHAIR, false",
        "profile, Elderly, ELDERLY, false",
        "移動手段, 徒歩, WALK, false",
        "移動手段, 徒歩・車椅子, WHEELCHAIR, false",
        "歩行状況, 杖, ELDERLY, false",
        "車いす, ○, WHEELCHAIR, false",
        "車椅子利用者人数, 2, WHEELCHAIR, false",
        "車いす, なし, WALK, false",
        "needs, true, WALK, true",
        "needs, false, WALK, false",
        "Special needs, yes, WALK, true",
        "要配慮, 有, WALK, true",
        "要配慮者人数, 0, WALK, false",
        "要配慮区分, 妊婦, WALK, true",
        "要配慮, 車いす, WHEELCHAIR, true",
        "要配慮, 車いす（不要）, WALK, false",
        "避難行動要支援者, 該当, WALK, true",
        "福祉避難所, 不要, WALK, false"
    })
    void readsAProfileAndNeeds(String header, String cell, Mobility profile, boolean needs) {
        assertThat(people("lon,lat,%s\n139,35,%s\n".formatted(header, cell)).items())
                .extracting(Party::profile, Party::needs, Party::size, Party::speed)
                .containsExactly(tuple(profile, needs, 1, profile.speed()));
    }

    @Test
    void aStatedSpeedStaysAndAnUnclearProfileOrNeedCostsOnlyItsCell() {
        Layer<Party> layer = people("lon,lat,speed,profile,needs\n139,35,0.5,wheelchair,\n139,35,,horse,maybe\n");

        assertThat(layer.items())
                .extracting(Party::profile, Party::needs, Party::speed)
                .containsExactly(tuple(Mobility.WHEELCHAIR, false, 0.5), tuple(Mobility.WALK, false, 1.1));
        assertThat(layer.report().warnings())
                .anyMatch(warning -> warning.matches(".*'profile'.*\\(row 3\\)\\."))
                .anyMatch(warning -> warning.matches(".*'needs'.*\\(row 3\\)\\."));
    }

    private Layer<Shelter> shelters(String text) {
        return TownFiles.shelters(Scratch.file(folder, text), ReadOptions.NONE, Progress.NONE);
    }

    private Layer<Party> people(String text) {
        return TownFiles.people(Scratch.file(folder, text), ReadOptions.NONE, Progress.NONE);
    }
}
