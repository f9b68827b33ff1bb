#pragma once

#include "ui/lines/search/lesson.h"

#include <QWidget>

namespace homeward::ui {

/// A number line: the range that is still open, and the probes so far.
class BoundsStrip : public QWidget {
public:
    BoundsStrip();

    void showStep(std::shared_ptr<const Lesson> lesson, int step);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const Lesson> lesson_;
    int step_ = 0;
};

} // namespace homeward::ui
