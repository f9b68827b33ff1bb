#include "text/direction.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {

QString leftToRight(const QString& text) {
    const auto runsLeft = [](QChar letter) {
        return letter.direction() == QChar::DirR || letter.direction() == QChar::DirAL;
    };
    if (std::ranges::none_of(text, runsLeft)) {
        return text;
    }
    // The blocks of Hebrew, Arabic and their neighbours, with their presentation forms.
    static const QString letters = R"([\x{0590}-\x{08FF}\x{FB1D}-\x{FDFF}\x{FE70}-\x{FEFC}]+)";
    static const QRegularExpression words('(' + letters + R"((?:[ \-'".\x{200C}]+)" + letters + ")*)");
    // A mark on either side does it in every renderer, where an isolate would need a font that has one.
    const QChar mark(0x200E);
    return QString(text).replace(words, mark + QString(R"(\1)") + mark);
}

} // namespace homeward
