#include "ui/common/figure_card.h"

#include "text/time_words.h"

#include <QBoxLayout>

namespace homeward::ui {

FigureCard::FigureCard(const QString& name, const QString& title)
    : value_(new ShortLabel("—")), change_(new ShortLabel), note_(new ShortLabel({}, Tone::Muted)) {
    makeCard(this);
    setObjectName(name);
    setAccessibleName(title);
    makeHeading(value_, 1.75);
    change_->setToolTip(Text::tr("What the last change did"));
    change_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QBoxLayout* figure = rowOf({value_, change_});
    figure->setStretch(1, 1);
    QBoxLayout* column = columnOf({new ShortLabel(title, Tone::Muted), widgetOf(figure), note_});
    column->setContentsMargins(12, 8, 10, 8);
    column->setSpacing(1);
    setLayout(column);
}

void FigureCard::show(const QString& value, const QString& note, Tone tone, Minutes change) {
    value_->setText(value);
    note_->setText(note);
    setTone(note_, tone);
    change_->setText(change == Minutes(0) ? QString() : changeText(change));
    change_->setVisible(change != Minutes(0));
    setTone(change_, change < Minutes(0) ? Tone::Good : Tone::Alert);
    setAccessibleDescription(QStringList{value, change_->text(), note}.join(' ').simplified());
}

} // namespace homeward::ui
