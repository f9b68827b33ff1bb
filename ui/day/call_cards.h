#pragma once

#include "report/cover_words.h"

#include <QWidget>

namespace homeward::ui {

/// The crews to ring, each with its phone, its message and the buttons for its answer.
class CallCards : public QWidget {
public:
    using Answered = std::function<void(const roster::Crew&)>;

    /// Without `onTold` there is no tick for it. Both are called once the click is over.
    CallCards(Answered onTold, Answered onRefused);

    void showCalls(const std::vector<Call>& calls);

private:
    QWidget* makeCard(const Call& call);

    Answered onTold_;
    Answered onRefused_;
};

} // namespace homeward::ui
