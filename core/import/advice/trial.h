#pragma once

#include "text/problem.h"

#include <functional>

namespace homeward {

/// Reads with some answers, and gives what still bars the way, each problem with its untried advice.
using Attempt = std::function<Problems(const Answers&)>;

/// An answer takes the place of an earlier one of its name, but codes, seasons, marks and roles add up.
Answers withAnswers(Answers given, const Answers& more);

/// Keeps of each problem's advice what gets further: best of all to the end, in three steps at most. A
/// problem that is left without advice is settled by nothing. The more `cells` there are to read, the less is
/// tried.
Problems withTriedAdvice(Problems problems, const Answers& given, const Attempt& attempt, qint64 cells);

} // namespace homeward
