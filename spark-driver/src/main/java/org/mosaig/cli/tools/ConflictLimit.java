package org.mosaig.cli.tools;

import org.mosaig.util.text.Utf8;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --conflicts}. */
final class ConflictLimit implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
        if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) == 0) {
            throw new TypeConversionException(Utf8.quote(value) + " is not a whole number from 1 to 999999999");
        }
        return Integer.valueOf(value);
    }
}
