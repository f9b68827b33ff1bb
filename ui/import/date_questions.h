#pragma once

#include "import/sheets/model/options.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace homeward::ui {

/// What the import preview asks about dates: their order, and those of each season. Each question shows once
/// a sheet has raised it.
class DateQuestions : public QWidget {
    Q_OBJECT

public:
    DateQuestions();

    void show(const QStringList& seasons, const Problems& problems);

    /// Gives what is wrong with the answers.
    Problems answer(ImportOptions& options) const;

Q_SIGNALS:
    void answered();

private:
    QFormLayout* form_;
    QComboBox* order_;
};

} // namespace homeward::ui
