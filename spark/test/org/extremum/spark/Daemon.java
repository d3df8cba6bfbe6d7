package org.extremum.spark;

import java.io.File;
import java.io.IOException;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.ui.MasterWebUI;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.deploy.worker.ui.WorkerWebUI;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/**
 * Starts Spark's standalone master, or a worker if given the master's port and a folder. Their own main methods always
 * open a web server, for which Spark has no switch.
 */
final class Daemon {
    static final String LOOPBACK = "127.0.0.1";
    static final String PORT_PREFIX = "Listening on port ";
    private static final int WORKER_MEGABYTES = 1024;

    private Daemon() {}

    public static void main(String[] arguments) throws IOException {
        SparkConf settings = new SparkConf().set("spark.master.rest.enabled", "false");
        SecurityManager security =
                new SecurityManager(settings, Option.empty(), SecurityManager.$lessinit$greater$default$3());
        boolean master = arguments.length == 0;
        RpcEnv network = RpcEnv.create(master ? "sparkMaster" : "sparkWorker", LOOPBACK, 0, settings, security, false);
        if (master) {
            network.setupEndpoint("Master", master(network, settings, security));
        } else {
            RpcAddress address = new RpcAddress(LOOPBACK, Integer.parseInt(arguments[0]));
            network.setupEndpoint("Worker", worker(network, address, arguments[1], settings, security));
        }
        System.out.println(PORT_PREFIX + network.address().port());
        // The test holds the other end, so the daemon cannot outlive it.
        System.in.readAllBytes();
        System.exit(0);
    }

    private static Master master(RpcEnv network, SparkConf settings, SecurityManager security) {
        return new Master(network, network.address(), 0, security, settings) {
            @Override
            public MasterWebUI org$apache$spark$deploy$master$Master$$webUi() {
                return new MasterWebUI(this, 0) {
                    @Override
                    public void bind() {}
                };
            }
        };
    }

    private static Worker worker(
            RpcEnv network, RpcAddress master, String folder, SparkConf settings, SecurityManager security) {
        RpcAddress[] masters = {master};
        return new Worker(
                network, 0, 1, WORKER_MEGABYTES, masters, "Worker", folder, settings, security, Option.empty(), null) {
            @Override
            public WorkerWebUI org$apache$spark$deploy$worker$Worker$$webUi() {
                return new WorkerWebUI(this, new File(folder), 0) {
                    @Override
                    public void bind() {}
                };
            }
        };
    }
}
