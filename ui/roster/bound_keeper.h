#pragma once

#include "roster/roster.h"
#include "ui/document/job.h"

namespace homeward::ui {

/// Sharpens the bounds of the roster in view while it is read. They are no part of the document, so that they
/// make no step to undo.
class BoundKeeper : public QObject {
    Q_OBJECT

public:
    BoundKeeper() { job_.giveWay(); }

    /// Gives the roster with the best bounds so far, and starts on them if its round trips are new.
    roster::Roster follow(roster::Roster shown);

Q_SIGNALS:
    void sharpened();

private:
    void sharpen(std::size_t round);

    roster::Roster known_;
    Job job_;
};

} // namespace homeward::ui
