#include "ui/common/offer_card.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace homeward::ui {

QWidget* makeOfferCard(Document& document, const std::function<QString()>& text,
                       std::initializer_list<QWidget*> links) {
    auto* card = new QFrame;
    makeCard(card);
    QLabel* label = paragraph();
    QBoxLayout* row = rowOf(links);
    row->insertWidget(0, label, 1);
    row->setContentsMargins(12, 4, 8, 4);
    card->setLayout(row);
    card->hide();

    const auto follow = [card, label, text] {
        label->setText(text());
        card->setVisible(!label->text().isEmpty());
    };
    QObject::connect(&document, &Document::changed, card, follow);
    // Once it has a parent, or it would open as a window of its own.
    QMetaObject::invokeMethod(card, follow, Qt::QueuedConnection);
    return card;
}

} // namespace homeward::ui
