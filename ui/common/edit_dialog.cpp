#include "ui/common/edit_dialog.h"

#include "text/direction.h"
#include "text/problem.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScopedValueRollback>

namespace homeward::ui {

EditDialog::EditDialog(QWidget* parent, const QString& title, const QString& okText)
    : QDialog(parent), form_(new QFormLayout), outcome_(paragraph()), buttons_(okCancel(this, okText)) {
    setWindowTitle(title);
    outcome_->setObjectName("outcome");
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumHeight(4 * fontMetrics().lineSpacing());
    form_->setContentsMargins({});
    QBoxLayout* column = columnOf({outcome_}, 12);
    column->insertLayout(0, form_, 1);
    setLayout(column);
    setMinimumWidth(fontMetrics().averageCharWidth() * 78);
}

QLineEdit* EditDialog::addText(const QString& name, const QString& label, const QString& text,
                               const QString& example) {
    auto* box = new QLineEdit(text);
    box->setObjectName(name);
    box->setPlaceholderText(example);
    form_->addRow(label, box);
    connect(box, &QLineEdit::textChanged, this, &EditDialog::retry);
    return box;
}

QComboBox* EditDialog::addChoice(const QString& name, const QString& label, const QStringList& entries,
                                 int current) {
    QComboBox* box = narrowCombo(name);
    std::ranges::for_each(entries, [&](const QString& entry) { box->addItem(leftToRight(entry)); });
    box->setCurrentIndex(std::max(0, current));
    form_->addRow(label, box);
    connect(box, &QComboBox::currentTextChanged, this, &EditDialog::retry, Qt::QueuedConnection);
    connect(box, &QComboBox::activated, this, &EditDialog::retry);
    return box;
}

QCheckBox* EditDialog::addTick(const QString& name, const QString& label, bool isTicked) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(isTicked);
    form_->addRow(QString(), box);
    connect(box, &QCheckBox::toggled, this, &EditDialog::retry);
    return box;
}

DateBox* EditDialog::addDate(const QString& name, const QString& label, QDate date) {
    auto* box = new DateBox(name, date);
    form_->addRow(label, box);
    dates_.emplace_back(label, box);
    connect(box, &QLineEdit::textChanged, this, &EditDialog::retry);
    return box;
}

void EditDialog::addNote(const QString& text) {
    form_->addRow(paragraph(text, Tone::Muted));
}

void EditDialog::addWidget(QWidget* widget) {
    form_->addRow(widget);
}

void EditDialog::showRow(QWidget* field, bool isShown) {
    form_->setRowVisible(field, isShown);
}

void EditDialog::retry() {
    if (!attempt_ || isTrying_) {
        return;
    }
    const QScopedValueRollback trying(isTrying_, true);
    Outcome outcome;
    bool isFit = true;
    try {
        for (const auto& [label, box] : dates_) {
            if (!box->error().isEmpty()) {
                throw Refusal({}, label + ": " + box->error());
            }
        }
        outcome = attempt_();
    } catch (const Refusal& refusal) {
        outcome = {describe(refusal.problems(), 3), true};
        isFit = false;
    }
    constexpr qsizetype mostLines = 8;
    outcome_->setText(leftToRight(outcome.lines.mid(0, mostLines).join('\n')) +
                      (outcome.lines.size() > mostLines ? "\n…" : ""));
    setTone(outcome_, outcome.isAlarming ? Tone::Alert : Tone::Muted);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(isFit);
    resize(width(), std::max(height(), heightForWidth(width())));
}

bool EditDialog::ask(std::function<Outcome()> attempt) {
    // Only now, so that the buttons follow the fields in the order of Tab.
    buttons_->setParent(nullptr);
    layout()->addWidget(buttons_);
    attempt_ = std::move(attempt);
    retry();
    const bool isTaken = exec() == Accepted;
    // A choice may have been made since the last try.
    retry();
    attempt_ = nullptr;
    return isTaken && buttons_->button(QDialogButtonBox::Ok)->isEnabled();
}

} // namespace homeward::ui
