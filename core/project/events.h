#pragma once

#include "formats/json_node.h"
#include "project/project.h"

// Round trips as the events of calendars.

namespace homeward {

QString eventText(const roster::EventId& event);
roster::EventId readEvent(const JsonNode& node);

/// Gives an id to each round trip and standby that has none. Without a project's id, the same trips give the
/// same ids.
void nameEvents(roster::Roster& roster, const Project& project);
/// The ids that release 0.1 worked out at each export, which calendars may hold.
void nameEventsAsInFormat1(roster::Roster& roster, const Project& project);

/// After any change to the rosters. Round trips keep the ids that they had, and what a crew has lost is noted
/// as withdrawn.
void followEvents(Project& project, const roster::Timeline& before);
/// After going back to an earlier state, where calendars may have been sent from the later one.
void withdrawSince(Project& project, const Project& sent);

} // namespace homeward
