#pragma once

#include "formats/code_pages.h"

#include <QHash>
#include <QStringEncoder>

namespace homeward::test {

/// Qt has no code pages on Windows, so there each is turned round from what its bytes decode to.
inline QByteArray encodeAs(const QString& text, const char* encoding) {
    if (QStringEncoder encoder(encoding); encoder.isValid()) {
        return encoder.encode(text);
    }
    QHash<QString, char> byteOf;
    for (int code = 0; code < 256; ++code) {
        const auto byte = static_cast<char>(code);
        byteOf[decodeAs(QByteArray(1, byte), encoding).value_or(QString())] = byte;
    }
    QByteArray bytes;
    for (const QChar character : text) {
        bytes += byteOf.value(character, '?');
    }
    return bytes;
}

} // namespace homeward::test
