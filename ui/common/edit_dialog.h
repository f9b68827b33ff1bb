#pragma once

#include <QDialog>

#include <functional>

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace homeward::ui {

class DateBox;

/// A form that is tried after each key. It says what the answers would do, or why they cannot be taken.
class EditDialog : public QDialog {
public:
    struct Outcome {
        QStringList lines = {};
        bool isAlarming = false;
    };

    EditDialog(QWidget* parent, const QString& title, const QString& okText = {});

    // `name` is the object's.
    QLineEdit* addText(const QString& name, const QString& label, const QString& text = {},
                       const QString& example = {});
    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& entries,
                         int current = 0);
    QCheckBox* addTick(const QString& name, const QString& label, bool isTicked = false);
    DateBox* addDate(const QString& name, const QString& label, QDate date);
    void addNote(const QString& text);
    void addWidget(QWidget* widget);
    void showRow(QWidget* field, bool isShown);

    /// `attempt` throws Refusal at answers that will not do. True if the last ones were taken.
    bool ask(std::function<Outcome()> attempt);

    /// For a widget of the caller's own.
    void retry();

private:
    QFormLayout* form_;
    QLabel* outcome_;
    QDialogButtonBox* buttons_;
    std::vector<std::pair<QString, DateBox*>> dates_;
    std::function<Outcome()> attempt_;
    bool isTrying_ = false;
};

} // namespace homeward::ui
