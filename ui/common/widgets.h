#pragma once

#include "text/problem.h"
#include "text/translate.h"

#include <QIcon>
#include <QLabel>

#include <functional>

class QAbstractButton;
class QAction;
class QBoxLayout;
class QComboBox;
class QDialog;
class QDialogButtonBox;
class QPushButton;
class QTableView;

// Small parts that all views are built from. Qt reads markup in labels and tooltips, and "&" in menus and
// buttons, so users' text goes through these.

namespace homeward::ui {

enum class Tone { Plain, Muted, Good, Alert };

QLabel* plainLabel(const QString& text = {}, Tone tone = Tone::Plain);

/// Breaks into lines, and can be selected.
QLabel* paragraph(const QString& text = {}, Tone tone = Tone::Plain);
void setTone(QLabel* label, Tone tone);
/// The first few, each after a mark, and the rest as its tooltip. With none it is hidden.
void showFirstLines(QLabel* label, const QString& mark, const QStringList& lines);
void makeHeading(QWidget* widget, double scale = 1.08);

/// One line that ends in "…" rather than widen its parent, with the whole as its tooltip.
class ShortLabel : public QLabel {
public:
    explicit ShortLabel(const QString& text = {}, Tone tone = Tone::Plain);

    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
};

QString plainTooltip(const QString& text);
QString plainMenuText(QString text);

QPushButton* button(const QString& text, const std::function<void()>& onClick);
QPushButton* linkButton(const QString& text, const std::function<void()>& onClick);
void makePrimary(QPushButton* button);

/// An action whose keys work while the focus is inside `owner`.
QAction* localAction(QWidget* owner, const QString& text, const QKeySequence& keys,
                     const std::function<void()>& run);

/// For a box that opens a picker, in the colour of the theme.
QIcon pickerIcon();

/// One that long entries do not widen.
QComboBox* narrowCombo(const QString& objectName);

void makeCard(QFrame* frame);
QFrame* cardOf(QLayout* layout);
/// It has the action's text, and is enabled with it.
QPushButton* buttonFor(QAction* action);
/// "‹" for a step of -1, and "›" for 1.
QPushButton* stepButton(int step, const QString& name, const std::function<void(int)>& onClick);

/// A null entry is a stretch.
QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
QBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, int margin = 0);
QWidget* widgetOf(QLayout* layout);

/// Scrolls up and down if it must.
QWidget* scrolling(QWidget* content);

/// Without grid or row numbers, and left by Tab.
void styleAsList(QTableView* table, const QString& name);

/// Wired to accept and reject.
QDialogButtonBox* okCancel(QDialog* dialog, const QString& okText = {});
QDialogButtonBox* closeBox(QDialog* dialog);

} // namespace homeward::ui
