#pragma once

#include "schedule/week.h"
#include "ui/common/widgets.h"

namespace homeward::ui {

/// A figure under its title, with a note and what the last change did to it.
class FigureCard : public QFrame {
public:
    FigureCard(const QString& name, const QString& title);

    void show(const QString& value, const QString& note, Tone tone = Tone::Muted, Minutes change = {});

private:
    QLabel* value_;
    QLabel* change_;
    QLabel* note_;
};

} // namespace homeward::ui
