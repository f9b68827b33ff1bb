// Excel 97–2003, as [MS-XLS] defines it. FreeXL, Debian's reader, cannot serve: it drops the values of
// formulas, merged cells, and the days of an elapsed time.

#include "formats/cell_styles.h"
#include "formats/compound_file.h"
#include "formats/omissions.h"
#include "formats/workbook.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QtEndian>

#include <bit>

namespace homeward {
namespace {

enum RecordType : quint16 {
    Formula = 0x0006,
    EndOfPart = 0x000A,
    Date1904 = 0x0022,
    FilePass = 0x002F,
    Font = 0x0031,
    Continue = 0x003C,
    ColumnInfo = 0x007D,
    BoundSheet = 0x0085,
    MulRk = 0x00BD,
    Xf = 0x00E0,
    MergeCells = 0x00E5,
    SharedStrings = 0x00FC,
    SharedLabel = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    BoolOrError = 0x0205,
    FormulaString = 0x0207,
    Row = 0x0208,
    Rk = 0x027E,
    Format = 0x041E,
    BeginPart = 0x0809,
};

/// Reads records, and runs on into the Continue records of a long one.
class Records {
public:
    Records(QByteArray stream, QString file) : stream_(std::move(stream)), file_(std::move(file)) {}

    /// Only forward, so that no part is read twice.
    void seek(qint64 offset) {
        require(offset >= end_);
        end_ = offset;
    }

    quint16 next() {
        require(end_ + 4 <= stream_.size());
        const auto type = qFromLittleEndian<quint16>(stream_.constData() + end_);
        at_ = end_ + 4;
        end_ = at_ + qFromLittleEndian<quint16>(stream_.constData() + end_ + 2);
        require(end_ <= stream_.size());
        return type;
    }

    qint64 left() const { return end_ - at_; }

    template <typename T>
    T take() {
        while (left() == 0) {
            require(next() == Continue);
        }
        require(left() >= qint64{sizeof(T)});
        at_ += sizeof(T);
        return qFromLittleEndian<T>(stream_.constData() + at_ - sizeof(T));
    }

    void skip(qint64 count) {
        for (; count > 0; --count) {
            take<quint8>();
        }
    }

    /// Where a string runs on into the next record, that says afresh how wide its characters are.
    QString takeString(int length) {
        const auto flags = take<quint8>();
        const int runs = (flags & 8) != 0 ? take<quint16>() : 0;
        const qint64 phonetics = (flags & 4) != 0 ? take<quint32>() : 0;
        QString text;
        for (bool isWide = (flags & 1) != 0; text.size() < length;) {
            isWide = left() == 0 ? (take<quint8>() & 1) != 0 : isWide;
            text += QChar(isWide ? take<quint16>() : take<quint8>());
        }
        skip(4LL * runs + phonetics);
        return text;
    }

    QString takeString() { return takeString(take<quint16>()); }

    void require(bool holds) const {
        if (!holds) {
            throw damagedFile(file_);
        }
    }

private:
    QByteArray stream_;
    QString file_;
    qint64 at_ = 0;
    qint64 end_ = 0;
};

/// Thirty bits of an integer or of a double's top, perhaps in hundredths.
double packedNumber(quint32 bits) {
    const double value =
        (bits & 2) != 0 ? static_cast<qint32>(bits) >> 2 : std::bit_cast<double>(quint64{bits & ~3U} << 32);
    return (bits & 1) != 0 ? value / 100 : value;
}

class XlsReader {
public:
    XlsReader(const QByteArray& stream, const QString& file) : records_(stream, file), book_{file} {}

    Workbook read() {
        constexpr quint16 excel97 = 0x0600;
        if (records_.next() != BeginPart || records_.take<quint16>() != excel97) {
            throw foreignFile(book_.file);
        }
        readGlobals();
        // The sheets are read in the file's order, and then put in that of their tabs.
        std::vector<std::size_t> order;
        for (const auto& [offset, sheet] : sheets_) {
            Table& table = book_.addSheet(sheet.name);
            table.hidden = sheet.hidden;
            records_.seek(offset);
            readSheet(table);
            order.push_back(sheet.tab);
        }
        std::vector<Table> tabs(order.size());
        for (std::size_t index = 0; index < order.size(); ++index) {
            tabs[order[index]] = std::move(book_.sheets[index]);
        }
        book_.sheets = std::move(tabs);
        return std::move(book_);
    }

private:
    struct Sheet {
        QString name;
        bool hidden;
        std::size_t tab;
    };

    void readGlobals() {
        for (quint16 type = 0; (type = records_.next()) != EndOfPart;) {
            if (type == FilePass) {
                throw encryptedFile(book_.file);
            }
            if (type == Date1904 && records_.take<quint16>() == 1) {
                styles_.countFrom1904();
            } else if (type == Format) {
                const int id = records_.take<quint16>();
                styles_.defineFormat(id, records_.takeString());
            } else if (type == Xf) {
                // The fonts are numbered without a 4.
                const auto font = records_.take<quint16>();
                styles_.addStyle(records_.take<quint16>(), font > 4 ? font - 1U : font);
            } else if (type == Font) {
                constexpr quint16 struckOut = 0x08;
                records_.skip(2);
                styles_.addFont((records_.take<quint16>() & struckOut) != 0);
            } else if (type == SharedStrings) {
                readSharedStrings();
            } else if (type == BoundSheet) {
                noteSheet();
            }
        }
    }

    void readSharedStrings() {
        records_.skip(4);
        for (auto count = records_.take<quint32>(); count > 0 && std::ssize(strings_) <= limits::cells;
             --count) {
            strings_.push_back(Cell::ofText(records_.takeString()).text);
        }
    }

    void noteSheet() {
        const auto offset = records_.take<quint32>();
        const bool hidden = (records_.take<quint8>() & 3) != 0;
        const bool isWorksheet = records_.take<quint8>() == 0;
        const QString name = records_.takeString(records_.take<quint8>());
        if (isWorksheet) {
            sheets_.try_emplace(offset, Sheet{name, hidden, sheets_.size()});
        }
    }

    void readSheet(Table& table) {
        records_.require(records_.next() == BeginPart);
        // A chart on the sheet is a part within the part.
        for (int depth = 1; depth > 0;) {
            const quint16 type = records_.next();
            depth += (type == BeginPart ? 1 : 0) - (type == EndOfPart ? 1 : 0);
            if (depth != 1) {
                continue;
            }
            switch (type) {
            case Formula:
            case MulRk:
            case SharedLabel:
            case Number:
            case Label:
            case BoolOrError:
            case Rk: readCells(table, type); break;
            case FormulaString: table.set(row_, column_, Cell::ofText(records_.takeString())); break;
            case MergeCells: readMerges(table); break;
            case Row: readRow(); break;
            case ColumnInfo: readColumns(); break;
            default: break;
            }
        }
        std::exchange(omissions_, {}).applyTo(table);
    }

    void readRow() {
        constexpr quint16 hidden = 0x20;
        const int row = records_.take<quint16>();
        records_.skip(10);
        if ((records_.take<quint16>() & hidden) != 0) {
            omissions_.hideRows(row, row);
        }
    }

    void readColumns() {
        constexpr quint16 hidden = 0x01;
        const int first = records_.take<quint16>();
        const int last = records_.take<quint16>();
        records_.skip(4);
        if ((records_.take<quint16>() & hidden) != 0) {
            omissions_.hideColumns(first, last);
        }
    }

    void readCells(Table& table, quint16 type) {
        row_ = records_.take<quint16>();
        column_ = records_.take<quint16>();
        table.set(row_, column_, takeCell(type));
        while (type == MulRk && records_.left() >= 8) {
            ++column_;
            table.set(row_, column_, takeCell(type));
        }
    }

    Cell takeCell(quint16 type) {
        const auto style = records_.take<quint16>();
        if (styles_.isStruckOut(style)) {
            omissions_.strikeOut({row_, column_, row_, column_});
        }
        switch (type) {
        case Label: return Cell::ofText(records_.takeString());
        case Rk:
        case MulRk: return styles_.cell(packedNumber(records_.take<quint32>()), style);
        case BoolOrError: {
            const auto value = records_.take<quint8>();
            return Cell::ofText(records_.take<quint8>() == 0 ? QString::number(value) : "#ERROR");
        }
        case SharedLabel: {
            const auto index = records_.take<quint32>();
            records_.require(index < strings_.size());
            return {strings_[index]};
        }
        default: break;
        }
        const auto bits = records_.take<quint64>();
        if (type == Formula && bits >> 48 == 0xFFFF) {
            // The low byte says what the result is. Text follows in a record of its own.
            const quint64 kind = bits & 0xFF;
            return Cell::ofText(kind == 1 ? QString::number(bits >> 16 & 1) : kind == 2 ? "#ERROR" : "");
        }
        return styles_.cell(std::bit_cast<double>(bits), style);
    }

    void readMerges(Table& table) {
        for (int count = records_.take<quint16>(); count > 0; --count) {
            Range range;
            for (int* edge : {&range.top, &range.bottom, &range.left, &range.right}) {
                *edge = records_.take<quint16>();
            }
            table.merge(range);
        }
    }

    Records records_;
    Workbook book_;
    CellStyles styles_;
    Omissions omissions_;
    std::vector<QString> strings_;
    std::map<quint32, Sheet> sheets_;
    int row_ = 0;
    int column_ = 0;
};

} // namespace

Workbook readXls(const QByteArray& bytes, const QString& file) {
    const CompoundFile container(bytes, file);
    // An XLSX with a password is wrapped in this container too.
    if (container.has("EncryptedPackage")) {
        throw encryptedFile(file);
    }
    if (!container.has("Workbook")) {
        throw foreignFile(file);
    }
    return XlsReader(container.read("Workbook"), file).read();
}

} // namespace homeward
