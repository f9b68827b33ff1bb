#pragma once

#include "rota/make_rotas.h"
#include "rota/search/layout.h"

namespace homeward::rota {

// From rotas to what the search works on, and back.

/// With the cells as they are, less the duties that the week lacks or that come twice. A frame allows only
/// what it could lawfully hold with no other duty.
std::vector<Frame> framesOf(const Week& week, const RowTest& test, const std::vector<Draft>& drafts);

/// Gives the first frame, and each other that has no aim of its own, the mean of the work that is left.
void shareOutWork(const Week& week, const std::vector<Draft>& drafts, std::vector<Frame>& frames);

/// A row that has more days off than the rules ask, and than two, gets spare cells where a duty would fit.
std::vector<Rota> rotasOf(const Week& week, const std::vector<Draft>& drafts, Layout layout);

} // namespace homeward::rota
