#pragma once

#include "import/sheets/model/section.h"

// How the stops and titles of sections match two terminals.

namespace homeward {

/// How a section serves two terminals.
struct Fit {
    LineWay from;
    Stop first;
    Stop last;
};

std::vector<Stop> stopsOf(const Section& section);

/// Where the stop of this name, or else of this code, or else of a similar name is in the list.
std::vector<int> placesOf(const QString& name, const std::vector<Stop>& stops, bool exactly);

std::optional<Fit> fitOf(const Section& section, const Endpoints& ends);

/// A loop that begins at one terminal and calls at the other is a trip out and a trip back.
void cutLoops(std::vector<Section>& sections, const Endpoints& ends);

/// Two headers that stay the same under different routes are no stops, but words for "departure" and
/// "arrival".
void preferTitlesToUnknownHeaders(std::vector<Section>& sections);

/// A title's other words cling to its first place. The way back, which ends there, has the name alone.
Endpoints withoutTitleWords(Endpoints ends, const std::vector<Section>& sections);

} // namespace homeward
