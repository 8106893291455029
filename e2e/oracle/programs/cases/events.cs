var sensor = new Sensor();
sensor.Read(1);
void Log(object sender, int value) => Console.WriteLine($"{sender} read {value}");
sensor.Changed += Log;
sensor.Changed += (_, value) => Console.WriteLine("twice " + value * 2);
sensor.Read(2);
sensor.Changed -= Log;
sensor.Read(3);

class Sensor
{
    public event EventHandler<int> Changed;
    public void Read(int value) => Changed?.Invoke(this, value);
}
