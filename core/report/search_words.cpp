#include "report/search_words.h"

#include "report/plan_words.h"
#include "schedule/squared_matrix.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

QString listOf(const std::vector<int>& lines, const std::function<QString(int)>& name) {
    constexpr int mostNamed = 12;
    QStringList names;
    for (int index = 0; index < std::min<qsizetype>(mostNamed, std::ssize(lines)); ++index) {
        names << name(lines[index]);
    }
    return '{' + andMore(names, std::ssize(lines)) + '}';
}

} // namespace

MatrixNaming namingOf(const Solution& solution) {
    const auto namer = [&solution](Terminal from) {
        return [&solution, from](int index) {
            return isRide(solution.departures(), from, index) ? Text::tr("ride")
                                                              : PlanWords(solution).departure(from, index);
        };
    };
    return {[](assignment::Total cost) { return hoursText(Minutes(cost)); }, namer(Terminal::A),
            namer(Terminal::B)};
}

QString hallSetText(const assignment::HallSet& set, bool ofRows, const MatrixNaming& naming) {
    return (ofRows ? Text::tr("The rows S = %1 can use only the columns T = %2, which are one too few.")
                   : Text::tr("The columns S = %1 can use only the rows T = %2, which are one too few."))
        .arg(listOf(set.members, ofRows ? naming.row : naming.column),
             listOf(set.neighbours, ofRows ? naming.column : naming.row));
}

QString startText(const assignment::SearchTrace& trace, const MatrixNaming& naming) {
    if (trace.probes.empty()) {
        return Text::tr(
            "A row or column that must be matched has no allowed cell, so there is nothing to search.");
    }
    const assignment::Probe& first = trace.probes.front();
    return Text::tr("The largest of the row and column minima is β_min = %1, and no matching can do better. "
                    "The search starts "
                    "with the lower bound just under it, at %2, and the upper bound at the largest cell, %3.")
        .arg(naming.value(trace.betaMin), naming.value(first.lower), naming.value(first.upper));
}

QString choiceText(const assignment::Probe& probe, const MatrixNaming& naming) {
    const QString threshold = naming.value(probe.threshold);
    return probe.threshold == probe.upper
               ? Text::tr("No cell is left between the bounds and no probe has succeeded, so "
                          "the upper bound %1 is probed.")
                     .arg(threshold)
               : Text::tr("Between %1 and %2, the cell nearest the middle is %3.")
                     .arg(naming.value(probe.lower), naming.value(probe.upper), threshold);
}

QString outcomeText(const assignment::Probe& probe, const MatrixNaming& naming) {
    const QString threshold = naming.value(probe.threshold);
    if (probe.matched) {
        return Text::tr("The cells up to %1 hold a full matching, so the upper bound becomes %1.")
            .arg(threshold);
    }
    return hallSetText(probe.hallSet, probe.matching.rows() <= probe.matching.columns(), naming) + ' ' +
           Text::tr("So the cells up to %1 hold no full matching, and the lower bound becomes %1.")
               .arg(threshold);
}

} // namespace homeward
