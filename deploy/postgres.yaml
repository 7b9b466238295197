# One server on one volume. With a managed PostgreSQL, leave this file out and change ConnectionStrings__Postgres.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: netattack-postgres
spec:
  serviceName: netattack-postgres
  replicas: 1
  selector:
    matchLabels: { app: netattack, role: postgres }
  template:
    metadata:
      labels: { app: netattack, role: postgres }
    spec:
      # Its last checkpoint may write gigabytes. If that is cut short, the next start has to replay the log.
      terminationGracePeriodSeconds: 120
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: postgres
          image: postgres:18
          args: [-c, max_connections=300, -c, max_wal_size=4GB]
          ports:
            - { name: postgres, containerPort: 5432 }
          env:
            - { name: POSTGRES_DB, value: netattack }
            - { name: POSTGRES_USER, value: netattack }
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: { name: netattack, key: postgres-password }
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=netattack]
            periodSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { cpu: "2", memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /var/lib/postgresql }
            - { name: shared-memory, mountPath: /dev/shm }
      volumes:
        # A container gets only 64 MiB there, which a parallel query or vacuum can exceed.
        - name: shared-memory
          emptyDir: { medium: Memory, sizeLimit: 256Mi }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 50Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: netattack-postgres
spec:
  clusterIP: None
  selector: { app: netattack, role: postgres }
  ports:
    - { name: postgres, port: 5432 }
