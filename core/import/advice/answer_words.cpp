#include "import/advice/answer_words.h"

#include "text/translate.h"

namespace homeward {
namespace {

QString rolesText(const QString& list, const QMap<QString, QString>& titles) {
    QStringList parts;
    for (const QString& part : list.split(',')) {
        const QString role = part.section('=', 0, 0);
        parts << (role == "none" ? Text::tr("Not used") : titles.value(role, role)) + ": " +
                     part.section('=', 1);
    }
    return parts.join(", ");
}

} // namespace

QString answersText(const Answers& answers, const QMap<QString, QString>& titles) {
    const QMap<QString, QString> choices{{"trips down", Text::tr("each trip is a row")},
                                         {"trips across", Text::tr("each trip is a column")},
                                         {"trips calls", Text::tr("each row is a call")},
                                         {"trips boards", Text::tr("each time is a departure")},
                                         {"date-order dmy", Text::tr("the day comes first")},
                                         {"date-order mdy", Text::tr("the month comes first")},
                                         {"numbers clock", Text::tr("Clock times: 6.30")},
                                         {"numbers days", Text::tr("Fractions of a day")},
                                         {"numbers hours", Text::tr("Hours")},
                                         {"numbers minutes", Text::tr("Minutes")},
                                         {"as-read on", Text::tr("it is right as it was read")}};
    const QMap<QString, QString> phrases{
        {"sheet", Text::tr("the sheet %1")},      {"range", Text::tr("only the cells %1")},
        {"where", Text::tr("only rows with %1")}, {"header", Text::tr("the header is row %1")},
        {"depot", Text::tr("all belong to %1")},  {"travel-time", Text::tr("a trip takes %1")},
        {"runs", Text::tr("they run %1")}};
    QStringList parts;
    for (const QString& key : answers.keys()) {
        const QString value = answers[key].join(", ");
        if (key == "from") {
            parts << value + " – " + answers.value("to").value(0);
        } else if (key == "roles" || key == "columns") {
            parts << rolesText(answers[key].join(','), titles);
        } else if (key != "to") {
            parts << choices.value(key + ' ' + value, phrases.value(key, "%1").arg(value));
        }
    }
    return parts.join("; ");
}

QString rememberedText(const Answers& answers, const QMap<QString, QString>& titles) {
    return Text::tr("Read as an earlier file of this shape was: %1.").arg(answersText(answers, titles));
}

} // namespace homeward
