#pragma once

#include "report/cover_words.h"

#include <QLabel>

namespace homeward::ui {

/// Each crew's name in bold, over what it is to be told.
class CallList : public QLabel {
public:
    explicit CallList(const std::vector<Call>& calls = {});

    void showCalls(const std::vector<Call>& calls);
};

} // namespace homeward::ui
