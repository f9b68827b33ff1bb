#include "ui/lines/search/lesson.h"

#include "assignment/path_search.h"
#include "assignment/threshold_graph.h"
#include "text/translate.h"

namespace homeward::ui {
namespace {

using namespace assignment;
using Kind = LessonStep::Kind;

constexpr int mostRowsShownOneByOne = 8;

QString flipText(const Matching& before, const Matching& after, int root, const MatrixNaming& naming) {
    if (before.rowOf(after.columnOf(root)) == unmatched) {
        return Text::tr("Row %1 has a 1 in the free column %2, and takes it.")
            .arg(naming.row(root), naming.column(after.columnOf(root)));
    }
    QStringList moves;
    for (int row = root; row != unmatched; row = before.rowOf(after.columnOf(row))) {
        moves << Text::tr("row %1 takes column %2").arg(naming.row(row), naming.column(after.columnOf(row)));
    }
    return Text::tr("The columns of row %1 are all taken. The sets S and T grow until they reach a free "
                    "column, and the path to it is flipped: %2.")
        .arg(naming.row(root), moves.join(", "));
}

void addRowSteps(Lesson& lesson, Cost threshold, int probesDone) {
    ThresholdGraph graph(lesson.costs, threshold);
    Matching matching(lesson.costs.rows(), lesson.costs.columns());
    PathSearch search(graph, matching);
    for (int row = 0; row < lesson.costs.rows(); ++row) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the search changes `matching`.
        const Matching before = matching;
        if (!search.augment(row)) {
            return;
        }
        lesson.steps.push_back({Kind::Row, Text::tr("Match row %1").arg(lesson.naming.row(row)),
                                flipText(before, matching, row, lesson.naming), probesDone, threshold,
                                matching});
    }
}

LessonStep resultStep(const Lesson& lesson, const std::optional<Assignment>& found) {
    const int probes = static_cast<int>(lesson.trace.probes.size());
    if (!found) {
        return {Kind::Result,
                Text::tr("No solution"),
                Text::tr("Even with every allowed cell, no full matching exists."),
                probes,
                {}};
    }
    const QString largest = lesson.naming.value(found->largest);
    return {Kind::Result,
            Text::tr("Optimum: %1").arg(largest),
            Text::tr("No cell is left between the bounds, so the optimum is %1. Of the matchings that reach "
                     "it, this one has the least sum, %2.")
                .arg(largest, lesson.naming.value(found->total)),
            probes,
            {},
            found->matching};
}

} // namespace

Lesson makeLesson(CostMatrix costs, MatrixNaming naming, const Watch& watch) {
    Lesson lesson{{}, std::move(naming), std::move(costs), {}, {}};
    auto [found, trace] = solve(lesson.costs, {assignment::Objective::Largest, Search::Paper}, watch);
    lesson.trace = std::move(trace);
    lesson.steps.push_back({Kind::Minima,
                            Text::tr("The matrix"),
                            Text::tr("Choose one cell in each row and column, so that the largest chosen "
                                     "cell is as small as it can be. ∞ may not be chosen."),
                            0,
                            {}});
    lesson.steps.push_back(
        {Kind::Start, Text::tr("The first bounds"), startText(lesson.trace, lesson.naming), 0, {}});
    for (int done = 0; const Probe& probe : lesson.trace.probes) {
        const QString threshold = lesson.naming.value(probe.threshold);
        lesson.steps.push_back({Kind::Probe, Text::tr("Probe %1").arg(threshold),
                                choiceText(probe, lesson.naming) + ' ' +
                                    Text::tr("Cells up to %1 become 1, and the others 0. Can every row take "
                                             "a 1 in a column of its own?")
                                        .arg(threshold),
                                done, probe.threshold});
        if (lesson.costs.rows() <= std::min(lesson.costs.columns(), mostRowsShownOneByOne)) {
            addRowSteps(lesson, probe.threshold, done);
        }
        lesson.steps.push_back(
            {Kind::Outcome, probe.matched ? "✓ " + Text::tr("It succeeds") : "✗ " + Text::tr("It fails"),
             outcomeText(probe, lesson.naming), ++done, probe.threshold, probe.matching, probe.hallSet});
    }
    lesson.steps.push_back(resultStep(lesson, found));
    return lesson;
}

} // namespace homeward::ui
