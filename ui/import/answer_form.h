#pragma once

#include "import/sheets/model/layout.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace homeward::ui {

/// The controls of the import preview that say what a sheet leaves open. Those for codes, seasons and the
/// order of dates show once a sheet has raised the question.
class AnswerForm : public QWidget {
    Q_OBJECT

public:
    AnswerForm(const std::vector<Workbook>& books, bool mayBeRecoded);

    Answers answers() const;

    /// Emits nothing. An answer that has no control is kept as it is.
    void setAnswers(const Answers& answers);

    /// Offers the places of a layout, and asks what it and the problems leave open.
    void offer(const Layout& layout, const Problems& problems);

Q_SIGNALS:
    void answered(const QString& name);

private:
    QComboBox* addChoice(const QString& name, const QString& title,
                         const QList<std::pair<QString, QString>>& choices);
    void addText(const QString& name, const QString& objectName, const QString& title, const QString& hint);
    QLineEdit* boxFor(const QString& name, const QString& subject);
    void offerCodes(const Section& section);

    QFormLayout* form_;
    QMap<QString, QComboBox*> choices_;
    QMap<QString, QLineEdit*> texts_;
    std::map<std::pair<QString, QString>, QLineEdit*>
        meanings_; ///< By `day-code` or `season`, and its folded text.
    Answers others_;
    Endpoints found_;
};

} // namespace homeward::ui
