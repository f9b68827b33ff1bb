#pragma once

#include "ui/document/document.h"
#include "ui/document/planner.h"
#include "ui/document/selection.h"

namespace homeward::ui {

/// What all views share. They never talk to each other.
struct Desk {
    Desk() { QObject::connect(&document, &Document::otherLineShown, &selection, &Selection::clear); }

    Document document;
    Planner planner{document};
    Selection selection;

    const Project& project() const { return document.project(); }
};

} // namespace homeward::ui
