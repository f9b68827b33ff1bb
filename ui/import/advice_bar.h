#pragma once

#include "text/problem.h"

#include <QWidget>

#include <functional>

namespace homeward::ui {

/// A button for each answer that has been tried and gets further. It is hidden while there is none.
class AdviceBar : public QWidget {
public:
    /// `titles` name the roles of columns.
    AdviceBar(QMap<QString, QString> titles, std::function<void(const Answers&)> take);

    /// Advice whose value only the user knows is left to the dialog's boxes.
    void show(const Problems& problems);

private:
    QMap<QString, QString> titles_;
    std::function<void(const Answers&)> take_;
};

} // namespace homeward::ui
