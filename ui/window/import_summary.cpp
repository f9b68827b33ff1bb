#include "ui/window/import_summary.h"

#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/window/files.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {

QWidget* makeImportSummary(Files& files, Document& document) {
    QLabel* text = paragraph();
    text->setObjectName("importSummary");
    QLabel* heading = plainLabel(Text::tr("What was read"));
    makeHeading(heading, 1);
    QBoxLayout* row = rowOf({heading, text});
    row->setStretchFactor(text, 1);
    row->setContentsMargins(12, 4, 8, 4);
    row->setSpacing(16);
    QFrame* card = cardOf(row);
    row->addWidget(linkButton(Text::tr("Close"), [card] { card->hide(); }));
    card->hide();
    QObject::connect(&document, &Document::changed, card, &QWidget::hide);
    QObject::connect(&files, &Files::imported, card, [card, text](const QString& summary) {
        text->setText(summary);
        card->show();
    });
    return card;
}

} // namespace homeward::ui
