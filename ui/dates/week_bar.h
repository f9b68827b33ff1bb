#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QFrame>

class QLabel;

namespace homeward::ui {

class DateBox;

class YearStrip;

/// Chooses the week that the plan's views show. It is hidden on a line without dates.
class WeekBar : public QFrame {
public:
    explicit WeekBar(Document& document);

private:
    void follow();
    void showDifferences();

    Document& document_;
    Date monday_{};
    DateBox* date_;
    YearStrip* strip_;
    QLabel* differences_;
    Job job_;
};

} // namespace homeward::ui
