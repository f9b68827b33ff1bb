#pragma once

#include "project/project.h"

namespace homeward {

// Publishing and closing a roster, and the log of what is done to it from then on.

/// Keeps a copy as it is handed out. Its crews then know all of it.
void publishRoster(Project& project, int index, Moment now);

/// Each block keeps the bus that it had.
void closeRoster(Project& project, int index, Moment now);
void reopenRoster(Project& project, int index, Moment now);

/// When the roster's first date was last published.
std::optional<Moment> publishedAt(const Record& record, const roster::Roster& roster);

/// The message that a roster is closed, and must be opened again.
QString closedText(const roster::Roster& roster);

/// Throws Refusal if the work, the facts or the absences of a closed roster differ.
void refuseChangeOfClosed(const Project& before, const Project& after);

/// Every change of a project ends here. It refuses as above, and logs `what` for each changed roster that was
/// ever published or closed.
void admitChange(const Project& before, Project& after, const QString& what, Moment now);

} // namespace homeward
