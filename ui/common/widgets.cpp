#include "ui/common/widgets.h"

#include "text/direction.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>
#include <QTableView>

namespace homeward::ui {
namespace {

QBoxLayout* filled(QBoxLayout* layout, std::initializer_list<QWidget*> widgets, int margin) {
    layout->setContentsMargins(margin, margin, margin, margin);
    for (QWidget* widget : widgets) {
        if (widget == nullptr) {
            layout->addStretch(1);
        } else {
            layout->addWidget(widget);
        }
    }
    return layout;
}

QDialogButtonBox* buttonBox(QDialog* dialog, QDialogButtonBox::StandardButtons buttons) {
    auto* box = new QDialogButtonBox(buttons);
    // Keeps even the smallest dialog wide enough for its title.
    box->setMinimumWidth(340);
    QObject::connect(box, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(box, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return box;
}

} // namespace

QLabel* plainLabel(const QString& text, Tone tone) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setTone(label, tone);
    return label;
}

QLabel* paragraph(const QString& text, Tone tone) {
    QLabel* label = plainLabel(text, tone);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void setTone(QLabel* label, Tone tone) {
    const QString name = QStringList{"plain", "muted", "good", "alert"}.at(static_cast<int>(tone));
    if (label->property("tone") != name) {
        label->setProperty("tone", name);
        label->style()->unpolish(label);
        label->style()->polish(label);
    }
}

void makeHeading(QWidget* widget, double scale) {
    // Under a style sheet, a font that is set directly is lost when the widget is polished again.
    widget->setStyleSheet(
        QString("QLabel { font-size: %1pt; font-weight: 600 }").arg(QFont().pointSizeF() * scale));
}

ShortLabel::ShortLabel(const QString& text, Tone tone) {
    setTextFormat(Qt::PlainText);
    setText(text);
    setTone(this, tone);
}

QSize ShortLabel::minimumSizeHint() const {
    return {fontMetrics().horizontalAdvance("MM"), QLabel::minimumSizeHint().height()};
}

void ShortLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const bool fits = fontMetrics().horizontalAdvance(text()) <= width();
    painter.drawText(rect(), static_cast<int>(alignment()),
                     fits ? text() : fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

bool ShortLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        setToolTip(fontMetrics().horizontalAdvance(text()) > width() ? plainTooltip(text()) : QString());
    }
    return QLabel::event(event);
}

QString plainTooltip(const QString& text) {
    constexpr qsizetype longestLine = 80;
    const bool isShort =
        std::ranges::all_of(text.split('\n'), [](const QString& line) { return line.size() <= longestLine; });
    return text.isEmpty() ? text
                          : QString("<p style='white-space:%1'>%2</p>")
                                .arg(isShort ? "pre" : "pre-wrap", leftToRight(text).toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

QPushButton* button(const QString& text, const std::function<void()>& onClick) {
    auto* made = new QPushButton(text);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, made, onClick);
    return made;
}

QPushButton* linkButton(const QString& text, const std::function<void()>& onClick) {
    QPushButton* made = button(text, onClick);
    made->setProperty("link", true);
    made->setCursor(Qt::PointingHandCursor);
    made->setFocusPolicy(Qt::TabFocus);
    made->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return made;
}

void makePrimary(QPushButton* button) {
    button->setProperty("primary", true);
}

QAction* localAction(QWidget* owner, const QString& text, const QKeySequence& keys,
                     const std::function<void()>& run) {
    auto* action = new QAction(text, owner);
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    QObject::connect(action, &QAction::triggered, owner, run);
    owner->addAction(action);
    return action;
}

QIcon pickerIcon() {
    QPixmap picture(32, 32);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().muted);
    painter.drawPolygon(QPolygon({{7, 12}, {25, 12}, {16, 22}}));
    painter.end();
    return picture;
}

QComboBox* narrowCombo(const QString& objectName) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
    return box;
}

void makeCard(QFrame* frame) {
    frame->setProperty("card", true);
}

QFrame* cardOf(QLayout* layout) {
    auto* card = new QFrame;
    makeCard(card);
    card->setLayout(layout);
    return card;
}

QPushButton* buttonFor(QAction* action) {
    QPushButton* made = button(action->text(), [action] { action->trigger(); });
    made->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, made, &QWidget::setEnabled);
    return made;
}

QPushButton* stepButton(int step, const QString& name, const std::function<void(int)>& onClick) {
    QPushButton* made = linkButton(step < 0 ? " ◀ " : " ▶ ", [=] { onClick(step); });
    made->setAccessibleName(name);
    made->setToolTip(name);
    return made;
}

QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    return filled(new QHBoxLayout, widgets, 0);
}

QBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, int margin) {
    return filled(new QVBoxLayout, widgets, margin);
}

QWidget* widgetOf(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    return area;
}

void styleAsList(QTableView* table, const QString& name) {
    table->setAccessibleName(name);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 9);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setResizeContentsPrecision(60);
}

QDialogButtonBox* okCancel(QDialog* dialog, const QString& okText) {
    QDialogButtonBox* box = buttonBox(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    box->button(QDialogButtonBox::Ok)->setText(okText.isEmpty() ? Text::tr("OK") : okText);
    box->button(QDialogButtonBox::Cancel)->setText(Text::tr("Cancel"));
    return box;
}

QDialogButtonBox* closeBox(QDialog* dialog) {
    QDialogButtonBox* box = buttonBox(dialog, QDialogButtonBox::Close);
    box->button(QDialogButtonBox::Close)->setText(Text::tr("Close"));
    return box;
}

void showFirstLines(QLabel* label, const QString& mark, const QStringList& lines) {
    constexpr qsizetype mostShown = 3;
    constexpr qsizetype mostInTooltip = 30;
    QString text = mark + lines.mid(0, mostShown).join('\n' + mark);
    if (lines.size() > mostShown) {
        text += ' ' + Text::tr("… and %n more.", nullptr, static_cast<int>(lines.size() - mostShown));
    }
    label->setText(text);
    label->setToolTip(lines.size() > mostShown ? plainTooltip(lines.mid(0, mostInTooltip).join('\n'))
                                               : QString());
    label->setVisible(!lines.isEmpty());
}

} // namespace homeward::ui
