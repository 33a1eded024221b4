using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Footfall
{
    /// <summary>Writes one OSC bundle into a buffer that is used again and again.</summary>
    public sealed class OscBundle
    {
        const int HeaderBytes = 16;
        const int LargestMessageBytes = 400;
        const int LongestText = 80;

        [StructLayout(LayoutKind.Explicit)]
        struct FloatBits
        {
            [FieldOffset(0)] public float Value;
            [FieldOffset(0)] public int Bits;
        }

        public readonly byte[] Bytes = new byte[1400];
        int messageStart;

        public OscBundle()
        {
            WriteText("#bundle");
            WriteInt(0);
            WriteInt(1); // The timetag that means "at once".
        }

        public int Length { get; private set; }
        public bool IsEmpty => Length == HeaderBytes;
        /// <summary>Send and clear a full bundle before beginning another message.</summary>
        public bool IsFull => Length > Bytes.Length - LargestMessageBytes;

        public void Clear() { Length = HeaderBytes; }

        /// <summary>Follow this with one Add for each tag after the comma.</summary>
        public OscBundle Begin(string address, string tags)
        {
            messageStart = Length;
            WriteInt(0);
            WriteText(address);
            WriteText(tags);
            return Resize();
        }

        public OscBundle Add(float value)
        {
            WriteInt(new FloatBits { Value = value }.Bits);
            return Resize();
        }

        public OscBundle Add(string text)
        {
            WriteText(text);
            return Resize();
        }

        OscBundle Resize()
        {
            PutInt(messageStart, Length - messageStart - 4);
            return this;
        }

        void WriteText(string text)
        {
            Length += Encoding.UTF8.GetBytes(text, 0, Math.Min(text.Length, LongestText), Bytes, Length);
            do
            {
                Bytes[Length++] = 0;
            } while (Length % 4 != 0);
        }

        void WriteInt(int value)
        {
            PutInt(Length, value);
            Length += 4;
        }

        void PutInt(int at, int value)
        {
            for (int index = 0; index < 4; ++index)
            {
                Bytes[at + index] = (byte)(value >> (24 - 8 * index));
            }
        }
    }
}
