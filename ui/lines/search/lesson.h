#pragma once

#include "report/search_words.h"

#include <memory>

namespace homeward::ui {

/// One thing that a teacher would show.
struct LessonStep {
    enum class Kind { Minima, Start, Probe, Row, Outcome, Result };

    Kind kind = Kind::Start;
    QString title;
    QString text;
    int probesDone = 0;                        ///< Those whose outcome is known by now.
    std::optional<assignment::Cost> threshold; ///< Makes it the 0/1 matrix.
    assignment::Matching matching = {};
    assignment::HallSet hallSet = {};
};

/// The paper's search on a matrix, as steps.
struct Lesson {
    std::shared_ptr<const void> owner; ///< Of whatever `naming` reads.
    MatrixNaming naming;
    assignment::CostMatrix costs;
    assignment::SearchTrace trace;
    std::vector<LessonStep> steps;
};

/// A small matrix gets a step for each row that a probe matches.
Lesson makeLesson(assignment::CostMatrix costs, MatrixNaming naming, const Watch& watch);

} // namespace homeward::ui
