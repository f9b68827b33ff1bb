#pragma once

#include "report/cover_words.h"

#include <QLabel>

namespace homeward::ui {

/// Titles in bold, each over its lines.
class CallList : public QLabel {
public:
    CallList();

    void showCalls(const std::vector<Call>& calls);
};

} // namespace homeward::ui
