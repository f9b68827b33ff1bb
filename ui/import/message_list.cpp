#include "ui/import/message_list.h"

#include "text/translate.h"
#include "ui/drawing/theme.h"

#include <QFileInfo>

namespace homeward::ui {

MessageList::MessageList() {
    setObjectName("messages");
    setAccessibleName(Text::tr("Questions and warnings"));
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(5 * fontMetrics().lineSpacing() + 6);
}

void MessageList::show(const Problems& doubts, const Problems& errors, const Problems& remarks) {
    clear();
    const auto list = [&](Problems problems, const QString& mark, const QColor& colour) {
        for (Problem& problem : problems) {
            problem.place.file = QFileInfo(problem.place.file).fileName();
        }
        for (const QString& line : describe(problems, 200)) {
            (new QListWidgetItem(mark + ' ' + line, this))->setForeground(colour);
        }
    };
    list(doubts, "?", colours().caution);
    list(errors, "!", colours().alert);
    list(remarks, "·", colours().text);
    setVisible(count() > 0);
}

} // namespace homeward::ui
