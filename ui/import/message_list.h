#pragma once

#include "text/problem.h"

#include <QListWidget>

namespace homeward::ui {

/// What an import asks, refuses and leaves out. It is hidden while there is nothing.
class MessageList : public QListWidget {
public:
    MessageList();

    void show(const Problems& doubts, const Problems& errors, const Problems& remarks);
};

} // namespace homeward::ui
