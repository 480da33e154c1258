package org.hinan.route.api;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.network.walk.Language;
import org.hinan.platform.problem.ApiException;
import org.hinan.route.method.Findings;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;

/** What both calls say about the search itself. */
final class SearchNotices {
    private SearchNotices() {}

    static List<String> warnings(Findings<?> found, int shown, Searcher searcher, Language language) {
        List<String> warnings = new ArrayList<>();
        boolean outOfTime = searcher.deadline().passed();
        if (!found.optimal() && outOfTime) {
            warnings.add(language.pick(
                    "The time limit cut the search short, so a safer route may exist.",
                    "制限時間で探索を打ち切ったため、より安全な経路がある可能性があります。"));
        } else if (!found.optimal() && searcher.method() == RouteMethod.EXACT) {
            warnings.add(language.pick(
                    "There were too many routes to compare them all, so a safer one may exist. Try a tighter limit on length.",
                    "経路が多すぎてすべてを比較できなかったため、より安全な経路がある可能性があります。距離の上限を小さくしてください。"));
        }
        int size = found.front().size();
        if (shown < size) {
            warnings.add(language.pick(
                    "'alternatives' shows %d of the %d routes on the front, evenly spaced from the shortest to the safest."
                            .formatted(shown, size),
                    "候補%d件のうち、最短から最も安全なものまで%d件を等間隔に示します。".formatted(size, shown)));
        }
        return warnings;
    }

    /** The 422 for a limit that no route keeps to. The unit, if any, begins with a space. */
    static ApiException tooShort(double maxLength, double shortestLength, String unit) {
        return ApiException.unprocessable(
                        "No route keeps to 'maxLength' %1$s%3$s. The shortest is %2$s%3$s. Raise the limit, or give 'maxDetour'."
                                .formatted(Check.plain(maxLength), Check.plain(shortestLength), unit))
                .with("shortestLength", shortestLength);
    }
}
