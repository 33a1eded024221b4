using System;
using System.Threading;
using Footfall;

/// <summary>
/// Takes four steps on gravel through the Unity package's logic, and prints how many bytes its
/// frames allocated. The argument is the daemon's port.
/// </summary>
static class Walk
{
    const float FrameSeconds = 0.01f;
    const int FramesAStep = 50;

    static void Main(string[] arguments)
    {
        using (var client = new FootfallClient("127.0.0.1", int.Parse(arguments[0]), 1))
        {
            long allocated = 0;
            for (int frame = 0; frame < 4 * FramesAStep; ++frame)
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                Describe(client, frame);
                client.Send(FrameSeconds);
                // The first step loads the code that it runs.
                if (frame > FramesAStep) allocated += GC.GetAllocatedBytesForCurrentThread() - before;
                Thread.Sleep(2);
            }
            Console.WriteLine(allocated);
        }
    }

    static void Describe(FootfallClient client, int frame)
    {
        // 1 m to the right and 2 m ahead, and turned to the left.
        float half = (float)Math.Sqrt(0.5);
        client.Head(1f, 1.5f, 2f, 0f, -half, 0f, half);
        var lift = (float)Math.Max(0.0, 0.1 * Math.Sin(frame % FramesAStep * Math.PI / 40));
        bool left = frame / FramesAStep % 2 == 0;
        client.AnimatedFoot(Foot.Left, left ? lift : 0f, "gravel", FrameSeconds);
        client.AnimatedFoot(Foot.Right, left ? 0f : lift, "gravel", FrameSeconds);
    }
}
