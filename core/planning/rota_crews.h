#pragma once

#include "roster/crew.h"
#include "rota/make_rotas.h"

namespace homeward {

// Which crews work which rota.

bool isHolder(const roster::Crew& crew, const rota::Holder& holder);
/// Null for nobody, and for a crew that is not on the list.
const roster::Crew* listedCrew(const std::vector<roster::Crew>& crews, const rota::Holder& holder);

/// The depot's listed crews that are employed on some of the dates, and have no row.
std::vector<roster::Crew> crewsWithoutRow(const std::vector<roster::Crew>& crews, DepotId depot,
                                          DateRange dates, std::span<const rota::Rota> rotas);

/// First the main rota, for the crews that can take the most kinds of work. Then one for each group whose
/// terms or short hours it would not suit, with a row for each of them. Locked rows of `old` stay.
std::vector<rota::Draft> draftsForCrews(const rota::Week& week, const std::vector<roster::Crew>& crews,
                                        const rota::Rota& main, std::span<const rota::Rota> old);

/// The rota as it is, bound by the terms of the crews that it has.
rota::Draft draftOf(const rota::Rota& rota, const std::vector<roster::Crew>& crews);

/// Takes off the week's depot's rotas the crews that are gone before the dates, and gives each free row to a
/// crew whose contract it fits. A depot with no list keeps the names that it has, and gets a numbered
/// crew for each other row.
void seatCrews(std::vector<rota::Rota>& rotas, const rota::Week& week, const std::vector<roster::Crew>& crews,
               DateRange dates);

} // namespace homeward
